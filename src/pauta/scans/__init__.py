"""From scanned answer pages to identified pages, pictures of boxes and proposed readings."""
