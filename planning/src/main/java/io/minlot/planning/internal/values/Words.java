package io.minlot.planning.internal.values;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words by which files name their columns and their totals. */
public enum Words {
  ITEM(
      "(item|sku|product|article|artikel|material|part|produkt|produit|producto|articulo|stock|series|unique)("
          + " ?(code|id|no|nr|number|name|nummer))?|code|name|id|ref|reference"),
  PERIOD(
      "((order|invoice|due|delivery|sales|ship|calendar|iso|fiscal|start)"
          + " ?)?(period|periode|periodo|week|wk|month|date|day|year|quarter|hour|time|timestamp|datetime|datum|tag|woche|kw|monat|jahr|semaine|mois|semana|mes|fecha|t|ds)("
          + " ?(no|nr|number|start|starting|end|ending|index))?"),
  YEAR("((calendar|iso|fiscal) ?)?(year|yr|jahr|annee|ano|anno|jaar)"),
  WEEK(".*(week|woche|semaine|semana|\\bkw|\\bwk).*"),
  MONTH("(?!.* of ).*(month|monat|mois|\\bmes\\b).*"),
  DAY("day( of( the)? month)?|tag|jour|dia"),
  QUARTER(".*(quarter|quartal|\\bqtr).*"),
  QUANTITY(
      "((order|ordered|sales|total|net|gross|weekly|monthly|daily)"
          + " ?)?(demand|quantity|qty|sales|units|forecast|orders|volume|usage|requirements?|menge|bedarf|absatz|quantite|cantidad|demanda|demande|y)("
          + " (sold|ordered|qty|quantity|units|pcs|kg))?"),
  TOTAL(
      "((grand|sub|row|year|annual) ?)?(totals?|sum|summe|gesamt|ergebnis|overall"
          + " result|result|gesamtergebnis|gesamtsumme|insgesamt|totaal|totale|totaux|total"
          + " general|suma|somme|razem|итого|всего|合计|合計|总计|average|avg|mean|all)"),
  /** Also "Total 2026" and "Hinge total", which may or may not be totals. */
  WITH_TOTAL("(.* )?(totals?|subtotal|sum|summe|gesamt|ergebnis|ytd)( .*)?"),
  UNIT(
      "units?|pcs|pieces|pc|ea|each|stk|stuck|kg|g|t|l|litres?|liters?|m|cm|mm|s|qty|eur|usd|text|date|number|count|[ymd"
          + " ]{4,}"),
  /** What stands in a cell of numbers that has none. */
  MISSING("n ?a|nan|null|none|inf|infinity|div 0|ref|value|tbd");

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final Pattern pattern;

  Words(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  public boolean match(String text) {
    return text.length() < 100 && pattern.matcher(plain(text)).matches();
  }

  /**
   * In lower case, with no accents, and with single spaces for all that is not a letter or a digit.
   */
  public static String plain(String text) {
    return BETWEEN_WORDS.matcher(unaccented(text)).replaceAll(" ").strip();
  }

  static String unaccented(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
