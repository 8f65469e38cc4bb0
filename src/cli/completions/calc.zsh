#compdef calc

_arguments -s -S \
  '*'{-e+,--eval=}'[run TEXT as a program]:program: ' \
  '*'{-v+,--var=}'[set a variable first]:NAME=NUMBER: ' \
  {-t,--test}'[print no values; exit 1 if the last one is 0]' \
  {-k,--keep-going}'[go on after an error]' \
  {-d+,--digits=}'[print N significant digits]:digits: ' \
  {-s+,--scale=}'[print exactly N decimals]:decimals: ' \
  {-f+,--format=}'[print results in FORM]:form:(hex oct bin base36 iec si hms grouped fraction)' \
  {-x,--exact}'[use no doubles, even in loops]' \
  '--double[use doubles everywhere]' \
  '--seed=[make random and randint repeatable]:seed: ' \
  '--strict[make every warning an error]' \
  '--svg[write the picture as SVG]' \
  '--decimal-comma[read and print 1,5]' \
  '--list-separator=[separate arguments with CHAR]:character: ' \
  '--locale[take the decimal mark from LC_NUMERIC]' \
  '*'{-r+,--rows=}'[run the program for each row of a table]:table:_files' \
  '*--end=[run TEXT after the last row]:program: ' \
  '*--where=[keep only the rows for which EXPR is true]:condition: ' \
  '*--by=[run --end for each group, and print a line]:columns: ' \
  '--csv[write those lines for a spreadsheet]' \
  '*--append=[print each row with these variables added]:names: ' \
  {-F+,--separator=}'[what separates cells]:character: ' \
  '--header[the first row names the columns]' \
  '--no-header[the first row is data]' \
  '--decimal-point[in cells, 1,234 is thousands]' \
  '--kilo=[what K means in a cell]:factor:(1024 1000)' \
  '--comment=[skip each line that starts with CHAR]:character: ' \
  '--encoding=[the encoding of the table]:encoding: ' \
  {-n,--check}'[report every syntax error]' \
  '--tokens[list the tokens]' \
  '--ast=-[print the tree]::form:(infix dot)' \
  '--functions[list the functions that calc has]' \
  {-h,--help}'[print the help]' \
  '--version[print the version]' \
  '*:program file:_files'
