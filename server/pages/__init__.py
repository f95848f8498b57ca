"""The pages that students use. They work without scripts, less the live reading."""
