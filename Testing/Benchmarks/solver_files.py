"""Large Nastran and Ansys files of a block of bricks. Each writer returns the bytes that a step
has of displacements and of stresses."""

import meshes
import numpy as np


def _words(*columns):
    """Columns of 32-bit numbers, or of doubles, side by side."""
    rows = max(len(np.atleast_1d(column)) for column in columns)
    parts = [np.full((rows, 1), column, np.int32) if np.isscalar(column)
             else np.ascontiguousarray(column).reshape(rows, -1).view(np.int32)
             for column in columns]
    return np.hstack(parts)


def _mesh(side):
    data = meshes.box_mesh([side - 1] * 3)
    points, cells = meshes.points_of(data), np.int32(meshes.cell_points(data)) + 1
    return (points, cells, np.arange(1, len(points) + 1, dtype=np.int32),
            np.arange(1, len(cells) + 1, dtype=np.int32))


def _filled(size, items):
    own = np.zeros(size, np.int32)
    own[list(items)] = list(items.values())
    return own


def write_op2(path, side, steps):
    points, cells, nodes, elements = _mesh(side)
    moves = _words(10 * nodes + 1, 1, np.float32(np.sin(np.tile(points, 2))))
    corners = np.ones((len(cells), 9, 21), np.float32).view(np.int32)
    corners[:, 1:, 0] = cells
    stresses = _words(10 * elements + 1, 0, 0, 8, corners)

    def block(data):
        length = np.int32(len(data)).tobytes()
        return length + data + length

    def marker(number):
        return block(np.int32(number).tobytes())

    def table(name, records):
        name = np.frombuffer(name.ljust(8).encode(), np.int32)
        for number, record in enumerate([name, np.zeros(7, np.int32), name, *records], 1):
            for part in np.array_split(record.ravel(), 1 + record.size // 65_536):
                file.write(marker(part.size) + block(part.tobytes()))
            file.write(marker(-number) + (marker(1) + marker(0) if number > 1 else b""))
        file.write(marker(0))

    def sets(items, values):
        for step in range(steps):
            yield from (_filled(146, {0: 11, 3: step + 1, 8: 1, **items}), values)

    with path.open("wb") as file:
        table("GEOM1", [np.r_[np.int32([4501, 45, 1]),
                              _words(nodes, 0, np.float32(points), 0, 0, 0).ravel()]])
        table("GEOM2",
              [np.r_[np.int32([7308, 73, 253]), _words(elements, 1, cells, *[0] * 12).ravel()]])
        table("OUGV1", sets({1: 1, 9: 8}, moves))
        table("OES1X1", sets({1: 5, 2: 67, 9: 193, 10: 1}, stresses))
    return moves.nbytes, stresses.nbytes


def write_rst(path, side, steps):
    points, cells, nodes, elements = _mesh(side)
    wholes, singles, doubles = np.int32(-2 ** 31), np.int32(2 ** 30), 0
    parts = []

    def end():
        return sum(part.size for part in parts)

    def framed(flags, *columns):
        rows = _words(*columns)
        return _words(rows.shape[1], flags, rows, rows.shape[1])

    def add(flags, items):
        """Returns where the record is, and its items."""
        parts.append(framed(flags, items.reshape(1, -1)))
        return end() - parts[-1].size, parts[-1][0, 2:]

    def add_indexed(rows):
        start, _ = add(wholes, 2 * len(rows) + 3 + np.arange(len(rows)) * rows.shape[1])
        parts.append(rows)
        return start

    add(wholes, _filled(100, {0: 12}))
    _, header = add(wholes, _filled(80, {0: 12, 2: len(nodes), 3: steps, 8: steps, 39: 1}))
    header[15], geometry = add(wholes, _filled(80, {3: len(nodes), 4: len(cells)}))
    header[14], _ = add(wholes, nodes)
    header[11], _ = add(doubles, np.arange(1.0, steps + 1))
    geometry[20], _ = add(wholes, np.int32([4]))
    add(wholes, _filled(100, {0: 1, 1: 185, 60: 8}))
    geometry[26] = end()
    parts.append(framed(doubles, np.c_[nodes, points, 0 * points]))
    geometry[28] = add_indexed(framed(wholes, 1, 1, *[0] * 6, elements, 0, cells))
    header[10], index = add(wholes, np.zeros(2 * steps, np.int32))
    stresses = np.hstack([framed(wholes, np.tile(_filled(25, {2: 28}), (len(cells), 1))),
                          framed(singles, np.ones((len(cells), 48), np.float32))])
    for step in range(steps):
        index[step], own = add(wholes, _filled(150, {19: 3, 20: 1, 21: 2, 22: 3, 104: 153}))
        add(doubles, np.sin(points))
        own[118] = add_indexed(stresses) - index[step]
    header[9] = end()
    with path.open("wb") as file:
        for part in parts:
            part.tofile(file)
    return points.nbytes, stresses.nbytes + 8 * len(cells)
