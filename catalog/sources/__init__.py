"""Copy cataloguing: other libraries' catalogues, searched over SRU and Z39.50."""
