@import io.minlot.reports.internal.Correctness
@import io.minlot.reports.internal.HtmlReport
@import io.minlot.reports.internal.Report
@import io.minlot.reports.internal.Speed
@import io.minlot.results.internal.Finding
@param Report report
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
  <link rel="icon" href="data:,">
  <title>minlot report</title>
  <style>$unsafe{HtmlReport.styles()}</style>
</head>
<body>
<main>
  <header class="verdict ${report.standing()}">
    <p class="standing">minlot report: ${report.standing()}</p>
    <h1>${report.verdict()}</h1>
    <ul>
      @for(String sentence : report.summary())
        <li>${sentence}</li>
      @endfor
    </ul>
  </header>

  @if(report.correctness().isPresent())
    !{Correctness correctness = report.correctness().get();}
    <section>
      <h2>Correctness</h2>
      @template.grid(correctness.counts())
      <p class="note">
        An answer is <em>judged</em> when an independent one confirms it or a checked plan disproves it.
        <em>Unconfirmed</em> answers passed the plan checker, but no reference could reach their instance.
        <em>Skipped</em> instances were too large for the solver, or outside its share. ${correctness.share()}
      </p>
      @for(Finding finding : correctness.result().findings())
        <article class="finding">
          <h3>${Correctness.headline(finding)}</h3>
          <pre>${String.join("\n", Correctness.evidence(finding))}</pre>
        </article>
      @endfor
    </section>
  @endif

  @if(report.speed().isPresent())
    !{Speed speed = report.speed().get();}
    <section>
      <h2>Speed</h2>
      <p class="note">${speed.coverage()} Times hold for this machine only; the ratios carry further.</p>
      @for(Speed.Setting setting : speed.settings())
        <h3>On ${setting.title()}</h3>
        <div class="chart" role="img" aria-label="Time against horizon. The table below has the figures." data-series="${setting.chart()}"></div>
        @template.grid(setting.table())
      @endfor
      @if(!speed.leftOut().rows().isEmpty())
        <h3>Not timed</h3>
        @template.grid(speed.leftOut())
      @endif
    </section>
  @endif

  <section>
    <h2>How to repeat it</h2>
    @template.grid(report.provenance())
  </section>
</main>
<script>$unsafe{HtmlReport.scripts()}</script>
</body>
</html>
