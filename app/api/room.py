"""Memory for bytes that are on their way from clients, or to them."""


class Room:
    """Only the event loop touches a room, so it needs no lock."""

    def __init__(self, size: int) -> None:
        self.size = self.free = size


class Share:
    """What one request holds of a room.

    It may hold only as much as it leaves free, so large requests never shut out a small one.
    """

    def __init__(self, room: Room) -> None:
        self.room = room
        self.held = 0

    def may_hold(self, size: int) -> bool:
        return size <= max(0, self.room.free + self.held - size)

    def hold(self, size: int) -> None:
        self.room.free += self.held - size
        self.held = size
