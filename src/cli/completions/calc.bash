# bash completion for calc
# shellcheck shell=bash disable=SC2207

_calc() {
    local word=$2 previous=$3
    local options=(
        -e --eval -v --var -t --test -k --keep-going --strict --svg
        -d --digits -s --scale -x --exact --double --decimal-comma --list-separator --locale
        -f --format --seed
        -r --rows --end --where --by --csv --append -F --separator --header --no-header --decimal-point
        --kilo --comment --encoding
        -n --check --tokens --ast --functions -h --help --version
    )
    COMPREPLY=()
    # bash makes a word of the = in --ast=dot.
    if [[ ${COMP_LINE:0:COMP_POINT} =~ --ast=([a-z]*)$ ]]; then
        COMPREPLY=($(compgen -W 'infix dot' -- "${BASH_REMATCH[1]}"))
        return
    fi
    case $previous in
    -f | --format)
        COMPREPLY=($(compgen -W 'hex oct bin base36 iec si hms grouped fraction' -- "$word"))
        ;;
    --kilo)
        COMPREPLY=($(compgen -W '1024 1000' -- "$word"))
        ;;
    -[evdsF] | --eval | --var | --digits | --scale | --seed | --list-separator | --end | --where | --by | --append | --separator | --comment | --encoding)
        compopt +o default 2>/dev/null
        ;;
    *)
        [[ $word != -* ]] || COMPREPLY=($(compgen -W "${options[*]}" -- "$word"))
        ;;
    esac
}

complete -o default -F _calc calc
