"""Person records, tabulated batch by batch as they are read. No person's row is written anywhere."""
