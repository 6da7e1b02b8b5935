"""Numerical methods on arrays with a row to each variant. Each gives NaN when it is in doubt."""
