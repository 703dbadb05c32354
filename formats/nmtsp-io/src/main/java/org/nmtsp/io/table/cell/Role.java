package org.nmtsp.io.table.cell;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** What the name of a column says about it. */
public enum Role {
  FROM("from|source|src|origin|orig|start|tail|von|origen|origem|desde|depart|origine"),
  TO("to|target|dst|dest|destination|end|head|nach|ziel|destino|hasta|arrivee"),
  LATITUDE("lat|latitude|latitud|latitudine|breite|breitengrad|enlem|широта|纬度|緯度|위도"),
  LONGITUDE(
      "lon|lng|long|longitude|longitud|longitudine|lange|laenge|langengrad|boylam|долгота|经度|経度|경도"),
  X("x|xcoord|xcoordinate|coordx|xpos|posx|easting"),
  Y("y|ycoord|ycoordinate|coordy|ypos|posy|northing"),
  Z("z|zcoord|zcoordinate|coordz|zpos|posz"),
  WEIGHT(
      "weight|dist|distance|distancia|distanz|entfernung|cost|costs|length|km|mi|miles|meters|metres|time|duration|dur|minutes|min|seconds|hours|price|fare"),
  UNIT("unit|units|uom|currency|einheit|unidad|unite"),
  MINUTES("m|min|mins|minute|minutes"),
  HEMISPHERE("hemisphere|hem|hemi|dir|direction|ref|ns|ew|lat|latitude|lon|lng|long|longitude"),
  NAME("name|label|city|town|place|location|stop|site|nombre|nom|ort|stadt|ciudad|ville"),
  TITLE("name|label|title|nombre|nom|nome|naam|bezeichnung"),
  ATTRIBUTE("zip|zipcode|postcode|postal|plz|code|pop|population|demand|phone"),
  INDEX("id|index|idx|no|nr|node|vertex|fid|objectid|unnamed");

  private static final Splitter WORDS =
      Splitter.on(Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})")).omitEmptyStrings();

  private final ImmutableSet<String> words;

  Role(String words) {
    this.words =
        Splitter.on('|').splitToStream(words).map(Cell::key).collect(ImmutableSet.toImmutableSet());
  }

  /** Whether a word of a column's name is one of this role's. */
  public boolean isIn(String name) {
    return WORDS.splitToStream(name).map(Cell::key).anyMatch(words::contains);
  }

  /** Whether a name has a role other than to qualify another column. */
  public static boolean anyIn(String name) {
    return EnumSet.complementOf(EnumSet.of(UNIT, MINUTES, HEMISPHERE, TITLE, ATTRIBUTE)).stream()
        .anyMatch(role -> role.isIn(name));
  }
}
