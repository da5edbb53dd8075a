package org.gerve.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names under which tables keep a longitude or a latitude. */
enum CoordinateName {
  LONGITUDE(
      "lon|lng|long|lons|lange|laenge|lengte|delka|bujur|boylam|dlugosc|μηκος|довгота",
      "longitud|lo?ngitude|langengrad|laengengrad|lengtegraad|la?engdegrad|længdegrad|pituusaste"
          + "|hosszusag|kinh đo|долгота|经度|經度|経度|경도|קו אורך|خط الطول",
      "lon|lng|long",
      "x"),
  LATITUDE(
      "lat|lats|breite|breedte|sirka|lintang|enlem|szerokosc|πλατος",
      "latt?itud|breitengrad|breedtegraad|bredde?grad|leveysaste"
          + "|szelesseg|vi đo|широта|纬度|緯度|위도|קו רוחב|خط العرض",
      "lat",
      "y");

  /** How surely a name means a coordinate, the surest first. */
  enum Match {
    /** Such as "Lat" or "longitude". */
    WHOLE,
    /** Such as "pickup_lat" or "decimalLongitude". */
    WORD,
    /** Such as "INTPTLAT" or "POINT_X", which count only if their partner is there too. */
    HINT,
    NONE
  }

  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final List<String> POSITIONAL =
      List.of("", "x", "v", "c", "col", "column", "att", "attr", "attribute", "dim", "var", "f");

  private final Pattern whole;
  private final Pattern word;
  private final Pattern hint;

  /**
   * The patterns of one coordinate.
   *
   * @param words that must stand alone
   * @param stems that are unmistakable inside any word
   * @param affixes that may start or end a word
   */
  CoordinateName(String words, String stems, String affixes, String axis) {
    whole = Pattern.compile(words + "|(" + stems + ")\\p{L}{0,3}");
    word = Pattern.compile("(^| )(" + words + ")( |$)|" + stems);
    hint = Pattern.compile("^(%s)|(%1$s)$|(^| )%s(coord\\p{L}*)?( |$)".formatted(affixes, axis));
  }

  Match match(String name) {
    String words = words(name);
    if (whole.matcher(words).matches()) {
      return Match.WHOLE;
    } else if (word.matcher(words).find()) {
      return Match.WORD;
    }
    return hint.matcher(words).find() ? Match.HINT : Match.NONE;
  }

  /** Whether a name only numbers its column, as those of a table without a header do. */
  static boolean isPositional(String name) {
    return POSITIONAL.contains(words(name));
  }

  /** In lower case, without accents, and with one space between words. */
  private static String words(String name) {
    String bare = MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    String spaced = HUMP.matcher(Normalizer.normalize(bare, Normalizer.Form.NFC)).replaceAll(" ");
    return NO_LETTERS
        .matcher(spaced)
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace('ł', 'l');
  }
}
