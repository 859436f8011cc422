@import io.minlot.reports.internal.content.Correctness
@import io.minlot.reports.internal.content.Evidence
@param Correctness correctness
<section id="correctness">
  <h2>Correctness</h2>
  @for(Evidence finding : correctness.findings())
    <article class="finding">
      <h3>✗ ${finding.headline()}</h3>
      <div class="panels">
        <pre>${String.join("\n", finding.lines())}</pre>
        @template.chart(finding.chart())
      </div>
    </article>
  @endfor
  @if(!correctness.findings().isEmpty())
    @template.download(correctness.findingsSheet())
  @endif
  <h3>Answers by solver</h3>
  <p class="note">
    An answer is <em>judged</em> when an independent one confirms it or a checked plan disproves it.
    <em>Unconfirmed</em> answers passed the plan checker, but had no independent one to match.
    <em>Skipped</em> instances were too large for the solver, or outside its share.
    ${correctness.share()} ${correctness.selfChecks()}
  </p>
  @template.sheet(sheet = correctness.counts())
  @if(correctness.findings().isEmpty())
    @template.sheet(sheet = correctness.families(), folded = "Judged answers by kind of demand")
  @else
    <h3>Judged answers by kind of demand, with the wrong ones in brackets</h3>
    @template.sheet(sheet = correctness.families())
  @endif
</section>
