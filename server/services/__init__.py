"""What the server does, for pages and API alike. Nothing here knows Flask."""
