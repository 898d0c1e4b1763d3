"""`secondcharge watch`: send a tester's finished files to a server. It needs no database."""
