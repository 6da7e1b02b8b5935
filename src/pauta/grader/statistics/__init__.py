"""What a marked class says about the exam."""
