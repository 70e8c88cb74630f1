import datetime


class Clock:
    """The real time or a time that stands still, moved by `ahead`."""

    def __init__(self, standing=None):
        self.stand_at(standing)

    def __call__(self):
        return (self.standing or datetime.datetime.now().astimezone()) + self.ahead

    def stand_at(self, time):
        self.standing, self.ahead = time, datetime.timedelta()

    def move(self, **span):
        self.ahead += datetime.timedelta(**span)
