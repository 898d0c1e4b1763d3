"""How much of its life in an application a battery has left."""
