"""What the pages of `pauta serve` do, apart from HTTP."""
