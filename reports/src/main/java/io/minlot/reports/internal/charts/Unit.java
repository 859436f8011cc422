package io.minlot.reports.internal.charts;

import io.minlot.protocol.internal.text.Figures;
import io.minlot.results.internal.benchmarks.Estimate;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** What a figure measures, and so how it is written. The page's script has the same names. */
public enum Unit {
  TIME,
  BYTES,
  RATIO,
  SHARE,
  /** A share that may pass 100%. */
  GAP,
  EXPONENT,
  COUNT;

  public String shown(double value) {
    return switch (this) {
      case TIME -> Figures.time(value);
      case BYTES -> Figures.bytes(value);
      case RATIO -> Figures.rounded(value) + "×";
      case SHARE -> Figures.percent(Math.rint(1e4 * value) / 1e4);
      case GAP -> value < 10 ? SHARE.shown(value) : Figures.rounded(100 * value) + "%";
      case EXPONENT -> String.format(Locale.ROOT, "%.2f", value);
      case COUNT -> Figures.count(Math.round(value));
    };
  }

  public String interval(Estimate estimate) {
    DoubleFunction<String> bound = this == RATIO ? Figures::rounded : this::shown;
    return estimate.hasInterval() && Double.isFinite(estimate.high())
        ? bound.apply(estimate.low()) + " to " + bound.apply(estimate.high())
        : "none";
  }

  public String withInterval(Estimate estimate) {
    return shown(estimate.value())
        + (estimate.hasInterval() ? " (" + interval(estimate) + ")" : "");
  }

  /** A column's name in a CSV file, whose cells hold bare numbers. */
  public String header(String name) {
    return name + (this == TIME ? " (ns)" : this == BYTES ? " (bytes)" : "");
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
