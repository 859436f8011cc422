@import io.minlot.reports.internal.tables.Sheet
@param Sheet sheet
<button type="button" class="save" data-file="${sheet.name().file()}" data-csv="${sheet.csv()}">Save ${sheet.name().file()}</button>
