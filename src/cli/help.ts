// The text of `--help`.

export const HELP = `Usage: modular-subset-sum [FILE] [options]

Tells which residues a subset of the numbers in FILE can add up to, or which
subset reaches a target. Reads standard input without FILE. FILE is a list
(lines, spaces or commas), a JSON array, or CSV or TSV. Without -m, the numbers
may be amounts of money, as banks and spreadsheets write them.

The question:
  -m, --modulus M            add modulo M
  -t, --target T             find a subset with this sum; exact without -m
      --list                 without -t, print the reachable residues or totals
      --fewest               a match with the fewest items
      --closest              the subset whose total is nearest to T
      --all                  every match, smallest first
      --limit N              with --all, stop after N
      --count                how many subsets match; with --list, for each total
      --count-modulus P      counts modulo P

What matches:
      --tolerance D          any total within D of T
      --at-least, --at-most  any total from T up, or up to T
      --min-size N           at least N items
      --max-size N           at most N items
      --non-empty            leave out the empty subset

The file:
      --column NAME|N        the column of values; N counts from 1
      --count-column NAME|N  the column that says how many copies there are
      --decimal-mark .|,     where the file leaves that open
      --skip-empty           pass over rows with no value in the column
      --lines 2-40,45-       take values from these lines only
      --delimiter CHAR|tab   the table's delimiter
      --encoding NAME        such as gbk, shift_jis or windows-1251
      --where COLUMN=TEXT    only the rows with this text in that column
      --minus COLUMN         subtract that column
      --minus COLUMN=TEXT    the rows with this text in that column are negative

Other options:
      --algorithm NAME       auto (default), deterministic, hashed or las-vegas
      --timeout SECONDS      give up after this long, and not before
      --format text|json     default text
  -h, --help                 print this
      --version              print the version

Examples:
  echo 3 5 9 | modular-subset-sum -m 20 --list
  modular-subset-sum numbers.txt -m 1000003 -t 0 --non-empty
  modular-subset-sum invoices.csv --column cents -t 125075 --all --limit 10
  modular-subset-sum coins.csv --column value --count-column stock -t 388

Exit status: 0 for success, 1 if there is no such subset, 2 for an error.
`;
