# Runs a worker, and leaves neither a process nor a file behind: sh keeper.sh SCRATCH MEETING SETSID COMMAND...
# Standard input is a pipe that Switchback never writes to. It closes however Switchback ends, also by kill -9, and this
# shell hears that even if the worker hangs.
scratch=$1
meeting=$2
setsid=$3
shift 3
ulimit -c 0
exec 3<&0
${setsid:+"$setsid"} "$@" 3<&- </dev/null &
worker=$!
trap '' HUP INT TERM PIPE
{
  read -r _ <&3
  kill -s KILL -- "-$worker" "$worker"
} >/dev/null 2>&1 &
listener=$!
wait "$worker" 2>/dev/null
status=$?
kill -s KILL -- "-$worker" "$listener" 2>/dev/null
wait "$listener" 2>/dev/null
# A dying child may still write a file.
rm -rf -- "$scratch" "$meeting" 2>/dev/null || { sleep 1; rm -rf -- "$scratch" "$meeting"; }
exit "$status"
