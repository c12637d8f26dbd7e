<?xml version="1.0" encoding="utf-8"?>
<testsuites>
  <testsuite name="linkslopes verify" tests="41" failures="0" errors="0" skipped="2">
    <testcase classname="linkslopes" name="same-paths">
      <system-out>1 link: 5 D_t paths, 4 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="same-m">
      <system-out>1 link: 5 D_t paths, 4 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="same-framing">
      <system-out>1 link: 1 framing</system-out>
    </testcase>
    <testcase classname="linkslopes" name="same-families">
      <system-out>1 link: 4 t-families, 1 s-family</system-out>
    </testcase>
    <testcase classname="linkslopes" name="same-walk-m">
      <system-out>60 walks: 120 D_t paths, 120 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="witness">
      <system-out>1 link: 5 families</system-out>
    </testcase>
    <testcase classname="linkslopes" name="published">
      <system-out>1 link: 4 t-families, 1 s-family</system-out>
    </testcase>
    <testcase classname="linkslopes" name="equation-1">
      <system-out>1 link: 1 framing</system-out>
    </testcase>
    <testcase classname="linkslopes" name="table-2">
      <system-out>8 values of k: 47 D_t paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="table-3">
      <system-out>8 values of k: 8 framings, 55 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="table-4">
      <system-out>8 values of k: 95 entries</system-out>
    </testcase>
    <testcase classname="linkslopes" name="census">
      <system-out>13 crossing numbers: 13 counts, 56 links</system-out>
    </testcase>
    <testcase classname="linkslopes" name="theorem-2">
      <system-out>1 link: 5 D_t paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="theorem-6">
      <system-out>1 link: 4 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="walk-theorems">
      <system-out>60 walks: 30 D_t paths, 30 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="lemma-3">
      <system-out>30 A-B paths: 30 D_t paths, 30 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="lemma-4">
      <system-out>45 matrices: 225 regions</system-out>
    </testcase>
    <testcase classname="linkslopes" name="lemma-5">
      <system-out>45 matrices: 90 regions</system-out>
    </testcase>
    <testcase classname="linkslopes" name="reversal">
      <system-out>60 walks: 30 D_t paths, 30 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="joining">
      <system-out>60 walks: 30 D_t paths, 30 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="theorem-7">
      <system-out>1 range of values: 84 values in D_t, 14 values in D_1</system-out>
    </testcase>
    <testcase classname="linkslopes" name="train-tracks">
      <system-out>61 cases: 9 minimal paths, 60 walks</system-out>
    </testcase>
    <testcase classname="linkslopes" name="minimal">
      <system-out>1 link: 5 D_t paths, 4 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="collapse">
      <system-out>1 link: 5 D_t paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="lift">
      <system-out>1 link: 2 D_0 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="path-count">
      <system-out>1 link: 2 counts, 2 lists</system-out>
    </testcase>
    <testcase classname="linkslopes" name="assembly">
      <system-out>1 link: 5 D_t paths, 4 D_1 paths</system-out>
    </testcase>
    <testcase classname="linkslopes" name="sweep">
      <system-out>1 link: 4 t-families, 1 s-family</system-out>
    </testcase>
    <testcase classname="linkslopes" name="long-twists">
      <system-out>10 twisted links: for lash, 81 t-families, 10 s-families, 14 counts, 14 lists, 91 families, 24 entries; for improved, 524 t-families, 46 s-families, 14 counts, 14 lists, 91 families, 36 entries, 3 diameters, 368 t-families with x ≠ z
skipped 3 twisted links (39999999999999999999...0000000000000, 30000000000000000000...0000000000000, 90000000000000000000...0000000000286): the link is too much work for lash</system-out>
    </testcase>
    <testcase classname="linkslopes" name="tricky">
      <system-out>11 cases: 1,433 t-families, 261 s-families</system-out>
    </testcase>
    <testcase classname="linkslopes" name="inverse">
      <skipped message="1 link (3/8): p is its own inverse" />
    </testcase>
    <testcase classname="linkslopes" name="mirror">
      <system-out>1 link: 4 t-families, 1 s-family</system-out>
    </testcase>
    <testcase classname="linkslopes" name="seifert">
      <system-out>1 link: 1 t-family</system-out>
    </testcase>
    <testcase classname="linkslopes" name="diameter">
      <system-out>1 link: 1 diameter</system-out>
    </testcase>
    <testcase classname="linkslopes" name="limit">
      <system-out>1 link: 4 t-families</system-out>
    </testcase>
    <testcase classname="linkslopes" name="thurston-norm">
      <system-out>1 link: 4 Seifert paths, 8 classes</system-out>
    </testcase>
    <testcase classname="linkslopes" name="eigenvalues">
      <system-out>1 link: 13 slope pairs, 1 segment</system-out>
    </testcase>
    <testcase classname="linkslopes" name="ideal-points">
      <system-out>1 link: 5 families, 15 ideal points</system-out>
    </testcase>
    <testcase classname="linkslopes" name="weights">
      <system-out>1 link: 2 sums of weights</system-out>
    </testcase>
    <testcase classname="linkslopes" name="proved-slopes">
      <system-out>1 link: 46 proved slopes
5 of 31 fillings skipped: SnapPy found no hyperbolic structure
0 of 31 fillings skipped: no vertex surface with boundary has a quadrilateral in every tetrahedron
5 of 5 families give a proved slope</system-out>
    </testcase>
    <testcase classname="linkslopes" name="snappy">
      <skipped message="not asked for" />
    </testcase>
  </testsuite>
</testsuites>
