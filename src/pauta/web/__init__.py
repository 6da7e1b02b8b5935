"""The pages that `pauta serve` gives to students and to instructors."""
