export const STYLE = `
@page{size:A4;margin:16mm 14mm;@bottom-right{content:"Page " counter(page) " of " counter(pages);font:8pt sans-serif}}
body{font:10.5pt/1.45 system-ui,sans-serif;color:#1b1f24;background:#fff;max-width:62em;margin:2em auto;padding:0 1em}
h1{font-size:1.9em;line-height:1.2;margin:0}h1+p{margin:.2em 0 1em;font-size:1.15em}
h2{font-size:1.25em;margin:1.7em 0 .4em;padding-bottom:.15em;border-bottom:1px solid #1b1f24}
h3{font-size:1.02em;margin:1.1em 0 .3em}h2,h3,h2+p{break-after:avoid}p{margin:.4em 0}
table{width:100%;border-collapse:collapse;table-layout:fixed;margin:.4em 0;font-size:.92em}
th,td{text-align:left;vertical-align:top;padding:.28em .6em .28em 0;border-bottom:1px solid #d5dae0;overflow-wrap:anywhere}
thead th{border-bottom-color:#1b1f24}tr,article,.verdict{break-inside:avoid}tbody th{font-weight:600}
.pairs th{width:12.5em}small,.quiet{color:#545d68}.id{white-space:nowrap}
.verdict{border:2px solid;border-left-width:12px;padding:.6em 1em;margin:1em 0}
.verdict strong{font-size:1.6em;letter-spacing:.04em}.verdict p{color:#1b1f24}
.pass{color:#17692f}.fail{color:#b3261e}.incomplete,.not-run,.advisory{color:#8a5300}.waived{color:#5b3fa3}
.not-applicable{color:#545d68}.demonstration{border:3px dashed;padding:.6em 1em;margin-bottom:1.2em;color:#8a5300}
article{border-left:3px solid #b3261e;padding-left:1em;margin:1em 0}article.other{border-color:#8a5300}
article h3{margin-top:0}article .pairs th{width:9em}
@media print{body{margin:0;padding:0;max-width:none;font-size:9.5pt}.sheet{break-before:page}}
`;

/** Every printed page says so, not only the first. */
export const DEMONSTRATION_STYLE = `
@page{@top-center{content:"DEMONSTRATION: a simulated member, not a real gateway";font:bold 9pt sans-serif;color:#8a5300}}
`;
