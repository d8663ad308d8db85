"""What a load tells people: its report page, and its closing summary."""
