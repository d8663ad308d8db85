"""What each axis of a table is: an age, a sex, a time, an area, a measure, or nothing that is needed."""
