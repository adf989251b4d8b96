import math

import numpy as np
import pytest
import trimesh
from geometry.shapes import BOX, prism, subdivided, wigley_breadth
from hypothesis import given
from hypothesis import strategies as st

from booklet.geometry import booleans
from booklet.geometry.mesh import Mesh, box, concatenate
from booklet.geometry.solid import Solid

HEELS = st.floats(-180, 180)
TRIMS = st.floats(-30, 30)


@st.composite
def lumps(draw):
    """A closed solid with hollows and no symmetry."""
    ball, random = trimesh.creation.icosphere(2), np.random.default_rng(draw(st.integers(0, 1000)))
    radii = random.uniform(0.6, 1, (len(ball.vertices), 1))
    return Mesh(ball.vertices * radii * (50, 10, 5) + (50, 1, 5), np.array(ball.faces))


def moment(cut):
    return cut.volume * np.array(cut.centre)


def properties(cut):
    return [cut.volume, *moment(cut), cut.area, cut.inertia_transverse, cut.inertia_longitudinal]


@pytest.mark.parametrize("heel", [0, 5, -12, 20])
@pytest.mark.parametrize("trim", [0, 1.2, -1])
def test_wall_sided_box(heel, trim):
    across = math.tan(math.radians(heel))
    along = math.tan(math.radians(trim)) / math.cos(math.radians(heel))
    cut = Solid(BOX).cut(5, 50, trim, heel)
    run, shift = 100**2 * along / 60, 20**2 * across / 60
    assert cut.volume == pytest.approx(10_000)
    assert cut.centre == pytest.approx((50 - run, -shift, 2.5 + (run * along + shift * across) / 2))
    assert cut.area == pytest.approx(2000 * math.hypot(1, across, along))
    assert cut.area_centre == pytest.approx((50, 0, 5))
    assert cut.level_at(0) == pytest.approx(5 + 50 * along)


@pytest.mark.parametrize(
    ("z", "trim", "length"),
    [(5, 0, 100), (10, 0, 100), (11, 0, 0), (5, 2, 100 / math.cos(math.radians(2))), (5, 30, 20)],
)
def test_length_of_a_boxs_waterplane(z, trim, length):
    """At 30° it runs from the deck to the bottom: 10 m / sin 30°."""
    assert Solid(BOX).length_of(Solid(BOX).cut(z, 50, trim)) == pytest.approx(length)


def test_inertias_of_a_heeled_box():
    cut, breadth = Solid(BOX).cut(5, heel=20), 20 / math.cos(math.radians(20))
    assert (cut.inertia_transverse, cut.inertia_longitudinal) == pytest.approx(
        (100 * breadth**3 / 12, breadth * 100**3 / 12)
    )


def test_flotation_and_inertia_of_a_triangular_waterplane():
    upright = prism([(0, 0), (6, 0), (0, 30)], length=4)
    cut = Solid(Mesh(upright.vertices[:, [1, 2, 0]], upright.faces)).cut(1)
    assert cut.area_centre == pytest.approx((2, 10, 1))
    assert (cut.inertia_transverse, cut.inertia_longitudinal) == pytest.approx((6 * 30**3 / 36, 30 * 6**3 / 36))


@pytest.mark.parametrize("heel", [10, 45, 90, 135])
def test_a_cylinders_buoyancy_acts_through_its_axis(heel):
    turn = np.linspace(0, 2 * np.pi, 1440, endpoint=False)
    solid = Solid(prism(list(zip(5 * np.cos(turn), 5 + 5 * np.sin(turn), strict=True))))
    sweep = solid.floated_at_heels(1500, (50, 0, 3), [0, heel])
    assert sweep.levers((50, 0, 3))[1] == pytest.approx(2 * math.sin(math.radians(heel)), abs=1e-5)


@pytest.mark.parametrize("depth", [0.5, 1, 1.7])
def test_cap_of_a_sphere(depth):
    ball = trimesh.creation.icosphere(5)
    cut = Solid(Mesh(np.array(ball.vertices), np.array(ball.faces))).cut(depth - 1)
    # The facets lie up to 0.03 % of the radius inside the sphere.
    assert cut.volume == pytest.approx(math.pi * depth**2 * (3 - depth) / 3, rel=2e-3)
    assert cut.centre[2] == pytest.approx(-3 * (2 - depth) ** 2 / (4 * (3 - depth)), abs=5e-4)
    assert cut.inertia_transverse == pytest.approx(math.pi * (depth * (2 - depth)) ** 2 / 4, rel=2e-3)


def test_wigley_hull():
    block = subdivided(box((0, 100), (-1, 1), (0, 6.25)), 6)
    x, y, z = block.vertices.T
    cut = Solid(Mesh(np.column_stack([x, y * wigley_breadth(x, z), z]), block.faces)).cut(6.25)
    # Each of the two parabolas, in 64 chords, loses 1/64² of its area.
    assert cut.volume == pytest.approx(4 / 9 * 100 * 10 * 6.25, rel=2 / 64**2)
    assert cut.centre == pytest.approx((50, 0, 5 / 8 * 6.25), abs=5e-3)
    assert cut.inertia_transverse == pytest.approx(4 / 105 * 100 * 10**3, rel=1e-3)


@pytest.mark.parametrize("z", [2.5, 5, 10])
def test_a_cut_through_vertices_or_along_the_deck_counts_the_waterplane_once(z):
    cut = Solid(subdivided(BOX, 2)).cut(z)
    assert (cut.volume, cut.area) == pytest.approx((2000 * z, 2000))


def test_a_cut_through_opposite_edges():
    cut = Solid(BOX).cut(5, heel=math.degrees(math.atan(0.5)))
    assert (cut.volume, cut.area) == pytest.approx((10_000, 100 * math.hypot(20, 10)))
    assert cut.centre == pytest.approx((50, -10 / 3, 10 / 3))


@pytest.mark.parametrize(("z", "volume"), [(-1, 0), (0, 0), (10.001, 20_000), (500, 20_000)])
def test_dry_or_wholly_immersed(z, volume):
    cut = Solid(subdivided(BOX, 2)).cut(z)
    assert (cut.volume, cut.area) == pytest.approx((volume, 0))
    assert np.isfinite(properties(cut)).all()


def test_filling_passes_the_gap_between_two_shells():
    solid = Solid(concatenate(box((0, 1), (0, 1), (0, 1)), box((0, 1), (0, 1), (9, 10))))
    assert solid.filled(1.25).level_at(0) == pytest.approx(9.25)


def test_more_than_the_whole_volume_has_no_solution():
    with pytest.raises(ArithmeticError):
        Solid(BOX).filled(20_001)
    assert Solid(BOX).floated_at_heels(20_001, (50, 0, 5), [0])[0] is None


@given(lumps(), st.floats(1, 9), TRIMS, HEELS)
def test_a_cut_and_its_complement_make_the_whole(mesh, z, trim, heel):
    below, above = Solid(mesh).cut(z, 50, trim, heel), Solid(mesh).cut(z, 50, -trim, heel + 180)
    whole = trimesh.Trimesh(mesh.vertices, mesh.faces)
    assert below.volume + above.volume == pytest.approx(whole.volume)
    assert moment(below) + moment(above) == pytest.approx(whole.volume * whole.center_mass)
    assert below.area == pytest.approx(above.area, abs=1e-6)


@given(lumps(), st.floats(2.5, 7.5), TRIMS, st.floats(-80, 80))
def test_filling_inverts_cutting(mesh, z, trim, heel):
    solid = Solid(mesh)
    assert solid.filled(solid.cut(z, 50, trim, heel).volume, trim, heel).level_at(50) == pytest.approx(z, abs=1e-6)


@given(lumps(), st.floats(1, 9), TRIMS, HEELS)
def test_order_and_subdivision_of_triangles_change_nothing(mesh, z, trim, heel):
    shuffled = mesh.with_faces(np.roll(np.random.default_rng(0).permutation(mesh.faces), 1, axis=1))
    first, *others = (properties(Solid(each).cut(z, 50, trim, heel)) for each in (mesh, shuffled, subdivided(mesh)))
    assert others == [pytest.approx(first, abs=1e-6)] * 2


@given(lumps(), st.floats(0.1, 0.9), st.floats(48, 52))
def test_a_floating_solid_has_its_volume_and_no_trimming_lever(mesh, share, lcg):
    solid, gravity = Solid(mesh), (lcg, 1, 4)
    sweep = solid.floated_at_heels(share * solid.whole.volume, gravity, range(0, 91, 15))
    for cut in (sweep[i] for i in range(7)):
        heel, trim = math.radians(cut.heel), math.radians(cut.trim_angle)
        x, y, z = np.subtract(cut.centre, gravity)
        assert cut.volume == pytest.approx(share * solid.whole.volume)
        assert x * math.cos(trim) - (y * math.sin(heel) + z * math.cos(heel)) * math.sin(trim) == pytest.approx(
            0, abs=1e-4
        )


@pytest.mark.parametrize("sides", [5, 9, 17])
def test_a_trimmed_waterplane_is_as_long_as_to_where_the_keel_leaves_it(sides):
    """A prism from x = 10 to 60 m, 7° by the head, whose waterplane ends aft in a single point."""
    turns, trim = np.linspace(0, 2 * np.pi, sides, endpoint=False), math.radians(7)
    section = np.column_stack([5 * np.cos(turns), 5 + 5 * np.sin(turns)])
    solid, aft = Solid(booleans.prism(section, 0, (10, 60))), 50 - (2 - section[:, 1].min()) / math.tan(trim)
    assert solid.length_of(solid.cut(2, 50, -7)) == pytest.approx((60 - aft) / math.cos(trim))


def test_the_length_spans_separate_hulls():
    solid = Solid(concatenate(box((0, 40), (-10, -6), (0, 10)), box((55, 90), (6, 10), (2, 10))))
    assert [solid.length_of(solid.cut(z)) for z in (1, 5)] == pytest.approx([40, 90])
