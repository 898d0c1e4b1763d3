from passport.lab.tasks import analyse, unpack

__all__ = ["analyse", "unpack"]
