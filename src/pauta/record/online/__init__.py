"""What happens in the browser: openings, saves, hand-ins and appeals."""
