#!/usr/bin/env bash
# A real one-node Slurm for the tests, as root, in a network namespace that has only loopback.
#   slurm-cluster.sh start FOLDER LINES...  starts it, with its state in FOLDER and more of slurm.conf
#   slurm-cluster.sh exec FOLDER WORDS...   runs a command where sbatch reaches it
#   slurm-cluster.sh stop FOLDER
set -euo pipefail
action=$1
folder=$(realpath "$2")
export SLURM_CONF="$folder/slurm.conf" PATH="$PATH:/usr/sbin"

write_configuration() {
  cat >"$SLURM_CONF" <<CONF
ClusterName=coexist
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$folder/munge.socket
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
# Small, so that the tests have to split their arrays.
MaxArraySize=4
ReturnToService=2
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000 Features=small
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
}

# Runs inside the new namespaces, and lives as long as the cluster.
serve() {
  echo $$ >"$folder/cluster.pid"
  hostname localhost
  ip link set lo up
  # With 127.0.0.1 alone, Slurm's name lookups find no usable address.
  ip address add 127.0.0.2/8 dev lo
  (umask 077 && head -c 128 /dev/urandom >"$folder/munge.key")
  munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
    --pid-file="$folder/munge.pid" --seed-file="$folder/munge.seed" &
  trap 'kill $(jobs -p); wait' TERM
  for _ in $(seq 100); do [ -S "$folder/munge.socket" ] || sleep 0.1; done
  slurmctld -D &
  slurmd -D &
  wait
}

inside() {
  nsenter --target "$(cat "$folder/cluster.pid")" --net --uts "$@"
}

case $action in
  serve) serve ;;
  exec)
    shift 2
    inside "$@"
    ;;
  start)
    mkdir -p "$folder/state" "$folder/spool"
    write_configuration
    printf '%s\n' "${@:3}" >>"$SLURM_CONF"
    setsid unshare --net --uts bash "$0" serve "$folder" </dev/null >"$folder/cluster.log" 2>&1 &
    for _ in $(seq 120); do
      sleep 0.5
      [ "$(inside sinfo --noheader --format=%t 2>/dev/null)" = idle ] && exit 0
    done
    cat "$folder/cluster.log" >&2
    exit 1
    ;;
  stop)
    inside scancel --partition=main || true
    pid=$(cat "$folder/cluster.pid")
    kill "$pid"
    for _ in $(seq 100); do [ -e "/proc/$pid/ns/net" ] && sleep 0.1; done || true
    ;;
esac
