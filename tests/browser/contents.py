"""What is in the atlas that most of these tests open."""

from oracle import Link, census

CROSSINGS = 10
# Past 12 crossings, a pair (x, φ) may be not proved or not decided. 1/22 can be written C(22).
NAMED = [Link(23, 72), Link(317, 866), Link(1, 22)]
LISTED = [*census(CROSSINGS), *NAMED]
BOTH_HANDS = [*LISTED, *(link.mirror for link in LISTED if not link.is_same_link(link.mirror))]
