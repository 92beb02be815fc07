# shellcheck shell=sh disable=SC2154 # ./dev and build.sh set the paths.
# The benchmarks. Each part prints a table, and keeps it in target/bench.

dev_bench() {
    [ $# -gt 0 ] || set -- sampler calls scaling versus
    need libosmesa6-dev
    build_linux
    compile_tests
    mkdir -p target/bench
    cc -O3 -march=native -ffp-contract=off -Wall -Wextra -Werror -shared -fPIC -o target/bench/libsampler.so bench/c/sampler.c
    cc -O2 -Wall -Wextra -Werror -o target/bench/workloads bench/c/workloads.c -lOSMesa
    for part; do
        step "measuring $part"
        case $part in
        sampler | calls) test_java org.texgl.bench.Report "$part" >"target/bench/$part.md" ;;
        scaling) test_java org.texgl.bench.Scaling >target/bench/scaling.md ;;
        versus) test_java org.texgl.bench.Versus "$dist/bin/texgl" target/bench/workloads target/bench ;;
        *) fail "the parts are sampler, calls, scaling and versus" ;;
        esac
        cat "target/bench/$part.md"
    done
}
