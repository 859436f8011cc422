@import io.minlot.reports.internal.tables.Sheet
@param Sheet sheet
@param String folded = ""
@if(!sheet.shown().rows().isEmpty())
  @if(folded.isEmpty())
    @template.grid(sheet.shown())
    @template.download(sheet)
  @else
    <details>
      <summary>${folded}</summary>
      @template.grid(sheet.shown())
      @template.download(sheet)
    </details>
  @endif
@endif
