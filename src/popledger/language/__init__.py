"""popledger's words in the reader's language. `make manual` renews the catalogues, which are gettext's."""
