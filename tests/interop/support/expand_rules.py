"""Reads cases of [rule, start, zone, limit] as JSON, and prints each one's first occurrences by python-dateutil."""
import datetime as datetime_module
import json
import sys
from datetime import datetime, timezone
from itertools import islice

from dateutil import tz
from dateutil.rrule import rrulestr

# dateutil searches up to this year for a rule that never matches, which to the year 9999 takes it seconds.
datetime_module.MAXYEAR = 2100


def occurrences(rule, start, zone, limit):
    found = islice(rrulestr(rule, dtstart=datetime.fromisoformat(start)), limit)
    if "T" not in start:
        return [each.date().isoformat() for each in found]
    # resolve_imaginary moves a time that the clocks skip on by the gap.
    local = (tz.resolve_imaginary(each.replace(tzinfo=tz.gettz(zone))) for each in found)
    return [each.astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z") for each in local]


json.dump([occurrences(*case) for case in json.load(sys.stdin)], sys.stdout)
