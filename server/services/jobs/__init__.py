"""Long work, done outside the request by whichever server claims it first."""
