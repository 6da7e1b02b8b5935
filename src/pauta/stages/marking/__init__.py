"""The work behind `grade`: taking answers in, and marking what the record holds."""
