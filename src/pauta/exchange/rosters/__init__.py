"""Reading class lists, and finding a student in one."""
