"""Files of quotes, as exchanges give them: tables, JSON tickers, and directed rates."""
