"""Random inputs: their densities, recurrences, equilibrium measures and maps to the user's units."""
