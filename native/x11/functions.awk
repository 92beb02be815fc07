# Turns functions.txt into macros that call through x11_symbols, and the list that fills that in.
/^lib/ {
    for (i = 2; i <= NF; i++) {
        is_optional = sub(/^\?/, "", $i)
        printf "#define %s (*(__typeof__(&%s))x11_symbols[%d])\n", $i, $i, count++
        list = list sprintf("{\"%s\", \"%s\", %d}, ", $1, $i, is_optional)
    }
}
END { print "#define X11_SYMBOLS " list }
