package org.nmtsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Point;

/** Weights with units, and degrees with hemispheres. */
class NotationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C / A,0,80 km,5 km / B,80 km,0,125 km / C,5 km,125 km,0",
        "A;0 km;80,0km;5 KM / B;80 km;0 km;125 km / C;5 km;125 km;0 km",
        "A,B,C / $0.00,$80.00,$5.00 / $80.00,$0.00,$125.00 / $5.00,$125.00,$0.00",
        "A\t- / B\t80 €\t- / C\t5 €\t125 €\t-",
        "A 0:00 1:20 0:05 / B 1:20 0:00 2:05 / C 0:05 2:05 0:00",
        "A,B,0:01:20 / A,C,0:00:05 / B,C,0:02:05",
        "from,to,time,lanes / A,B,80 mins,2 / A,C,5 min,1 / B,C,125 minutes,2",
        "from,to,distance,unit / A,B,80,miles / A,C,5,mi / B,C,125,Miles",
        "from,to,cost,load,unit / A,B,80,3,kg / A,C,5,1,t / B,C,125,2,kg",
        "A B 80 km / A C 5 km / B C 125 km"
      })
  void oneUnitIsLeftOut(String text) {
    Read read = Read.of(text);
    assertThat(read.weights()).isEqualTo("80 5 80 125 5 125");
    assertThat(read.instance().labels()).containsExactly("A", "B", "C");
  }

  @Test
  void theNoteSaysHowATimeCounts() {
    assertThat(Read.of("A,B,1:20 / A,C,0:05 / B,C,2:05").notes().get(0))
        .contains("'1:20' counting as 80");
  }

  @ParameterizedTest
  @CsvSource({"8:00,9:00,9:30", "0 km,5 km,12 km", "N1,12E,3°"})
  void namesMayLookLikeQuantities(String a, String b, String c) {
    Read read =
        Read.of(",%1$s,%2$s,%3$s / %1$s,0,3,4 / %2$s,3,0,5 / %3$s,4,5,0".formatted(a, b, c));
    assertThat(read.weights()).isEqualTo("3 4 3 5 4 5");
    assertThat(read.instance().labels()).containsExactly(a, b, c);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon / A,40.75° N,74.25° W / B,33.5° S,151.125° E / C,0.5° S,0.25° W",
        "name;lat;lon / A;N 40,75;W 74,25 / B;S 33,50;E 151,125 / C;S 0,50;W 0,25",
        "name,lat,lon / A,40°45',-74°15' / B,-33°30',151°7.5' / C,-0°30',-0°15'",
        "name,lat,lon / A,40.75,-74.25 / B,33.5 s,151.125 e / C,-0.5,-0.25",
        "A,74°15′W,40°45′N / B,151°07′30″E,33°30′00″S / C,0°15′W,0°30′S",
        "A,40°45'0\"N,74°15'0\"W / B,33°30'0\"S,151°7'30\"E / C,0°30'0\"S,0°15'0\"W",
        "A\t40 45 N\t74 15 W / B\t33 30 S\t151 07 30 E / C\t0 30 S\t0 15 W",
        "name,lat,p,lon,q / A,40.75,N,74.25,W / B,33.5,S,151.125,E / C,0.5,S,0.25,W",
        "lat,LatRef,lon,LonRef,town / 40.75,North,74.25,West,A / 33.5,South,151.125,East,B"
            + " / 0.5,South,0.25,West,C",
        "name,lat,hemisphere,lon / A,40.75,N,-74.25 / B,33.5,S,151.125 / C,0.5,S,-0.25",
        "name,lat,lon,conference / A,40.75,-74.25,E / B,-33.5,151.125,W / C,-0.5,-0.25,E"
      })
  void southAndWestAreNegative(String text) {
    Read read = Read.of(text);
    assertThat(read.instance().points())
        .containsExactly(
            new Point(-74.25, 40.75), new Point(151.125, -33.5), new Point(-0.25, -0.5));
    assertThat(read.instance().labels()).containsExactly("A", "B", "C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon,region / A,52,13,E / B,50,7,W / C,51,12,E",
        "name,lat,min,lon,min / A,52,31,13,24 / B,50,44,7,6 / C,51,20,12,22"
      })
  void aColumnThatMayBePartOfTheDegreesIsSettledByAFlag(String text) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--columns");
    assertThat(Read.of(text, "columns", "lat,lon").instance().points().get(1))
        .isEqualTo(new Point(7, 50));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,length,unit / A,B,1.2,km / A,C,800,m / B,C,1,km | '800 m' is not in the unit of '1.2 km' in line 2
          A B 2 km / A C 800 m / B C 1 km | '800 m' is not in the unit of '2 km'
          from,to,currency,fare / A,B,EUR,5 / A,C,GBP,4 / B,C,EUR,1 | '4 GBP' is not in the unit
          ,A,B,C / A,0,8 km,5 km / B,9 min,0,3 km / C,6 min,4 min,0 | t:3: row 'B', column 'A': '9 min' is not in the unit
          A,B,1:20 / A,C,1:20:00 / B,C,0:30 | '1:20:00' is not in the unit of '1:20'
          A,B,5 km / A,C,7 / B,C,3 km | '7' is not in the unit of '5 km'
          A,B,$5 / A,C,-$7 / B,C,$3 | the weight -$7 is negative
          name,lat,lon / A,40.75 E,74.25 N / B,33.50 E,15.25 N | 74.25 N is no longitude
          name,lat,lon / A,40°75′N,74°15′W / B,33°30′S,15°15′E | '40°75′N' is not a number
          name,lat,lon / A,-40.75 N,74.25 W / B,33.50 S,15.25 E | '-40.75 N' is not a number
          name,lat,p,lon,q / A,40.5,N,74.5,W / B,33.5,,15.5,E / C,1,S,2,W | '' in column 'p' is no hemisphere
          """)
  void mixedUnitsAndFalseAnglesAreNamed(String text, String message) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
