package io.minlot.reports.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** report.html: one page that holds its own styles and scripts, and needs no network. */
public final class HtmlReport {
  private static final String TEMPLATES = "io.minlot.reports.internal.templates";

  private HtmlReport() {}

  static String render(String template, Object model) {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), TEMPLATES)
        .render(template, model, page);
    return page.toString();
  }

  public static String styles() {
    return resource("report.css");
  }

  /** The chart library, what all pages share, and then one page's own script. */
  public static String scripts(String own) {
    return resource("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js")
        + "\n"
        + resource("page.js")
        + resource(own);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
