import pytest

from support.tables import read
from variogrid.engine import VariogridError
from variogrid.engine.io.tables.names import coordinate_pairs


@pytest.mark.parametrize(
    ("names", "x", "y"),
    [
        ("Y,X", 1, 0),
        ("id,Xlocation,Ylocation", 1, 2),
        ("COORD_X,COORD_Y", 0, 1),
        ("Coordenada Norte (m),Coordenada Este (m)", 1, 0),
        ("UTM_E,UTM_N,N", 0, 1),
        ("UTMX,UTMY", 0, 1),
        ("Latitud,Longitud", 1, 0),
        ("decimalLatitude,decimalLongitude", 1, 0),
        ("POINT_X,POINT_Y", 0, 1),
        ("x,y,Zr,Y", 0, 1),
        ("Y_ppm,X,Y", 1, 2),
        ("Easting,Northing,Ce,Y,N", 0, 1),
        ("x_error,y_error,Easting (m),Northing (m)", 2, 3),
        ("Este,Norte,Longitud", 0, 1),
        ("x,y,x_2,y_2", 0, 1),
        ("X (Gauss-Krüger),Y (Gauss-Krüger)", 0, 1),
    ],
)
def test_names(names, x, y):
    assert [pair[:2] for pair in coordinate_pairs(names.split(","))] == [(x, y)]


@pytest.mark.parametrize("names", ["a,b", "Ce,N", "x,Y_ppm", "next,year"])
def test_names_that_are_no_coordinates(names):
    assert coordinate_pairs(names.split(",")) == []


def test_the_crs_chooses_between_two_pairs():
    names = ["x", "y", "lon", "lat"]
    assert coordinate_pairs(names) == [(0, 1, False)]
    assert coordinate_pairs(names, prefer_angles=True) == [(2, 3, True)]


@pytest.mark.parametrize(
    ("content", "options", "place"),
    [
        ("a,b,c\n1,2,3", {"x": " C", "y": "1"}, [3, 1]),
        ("a,b,c\n1,2,3", {"x": "a", "y": "b", "z": "3"}, [1, 2, 3]),
        ("a,b,1990,2000\n1,2,3,4", {"x": "a", "y": "b"}, [1, 2]),
        ("x,y,x2\n1,2,3", {"x": "x2"}, [3, 2]),
        ("x,y,Z (m)\n1,2,3", {}, [1, 2, 3]),
        ("x,y,z_score\n1,2,3", {}, [1, 2]),
        ("lat;lon\n33°30'00\"S;70° 15' O", {}, [-70.25, -33.5]),
        ("lat,lon\n-33 30 00,-70 15 00", {}, [-70.25, -33.5]),
        ("lat,lon\n33.5S,70.25W", {}, [-70.25, -33.5]),
        ("Este,Norte\n345678.5 m E,6300000 m S", {}, [345678.5, 6300000]),
        ("lat,lon\n33S,70W", {}, [-70, -33]),
        ("Latitud Sur,Longitud Oeste\n33.5,70.25", {}, [-70.25, -33.5]),
        ("Latitud Sur,Longitud Oeste\n-33.5,-70.25", {}, [-70.25, -33.5]),
        ("lat,NS,lon,EW\n33.5,S,70.25,W", {}, [-70.25, -33.5]),
        ("lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-0,30,0,-70,15,0", {}, [-70.25, -0.5]),
        ("a,b,c,d\n33,30,-70,15", {"x": "c; d", "y": "1;2"}, [-70.25, 33.5]),
    ],
)
def test_places(content, options, place):
    assert read(content, **options).places == [place]


def test_a_missing_code_is_no_coordinate_but_a_lone_zero_is():
    assert read("x,y\n-999,5\n1,2", missing_value=-999).places == [[1, 2]]
    assert read("x,y\n0,5\n0,0", missing_value=0).places == [[0, 5]]


def test_a_slip_among_metres_is_no_angle():
    reading = read("x,y\n181072,333611\n12-3,333558\n181165,333537")
    assert (len(reading.places), reading.points.is_in_degrees) == (2, False)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("a,b\n1,2", {}, "columns of x and y could not be recognised.*1 a, 2 b"),
        ("x_old,y_old,v,x_new,y_new\n1,2,3,4,5", {}, "x and y could not be recognised"),
        ("x,y\n1,2", {"x": "east"}, 'No column is called "east"'),
        ("x,y\n1,2", {"x": "3"}, 'No column is called "3"'),
        ("x,y\n1,2", {"x": "y"}, "same column was chosen for x and y"),
        ("x,y\n33°S,70°W", {}, 'line 2 shows that "x" is not the x coordinate'),
        ("x,y,a,b\n1,2,p,q", {"x": "a", "y": "b"}, 'No row has coordinates: line 2 has x "p"'),
        ("x,y,a\n1,2,p", {"z": "a"}, '"a" holds no numbers'),
    ],
)
def test_refusals(content, options, message):
    with pytest.raises(VariogridError, match=message):
        read(content, **options)
