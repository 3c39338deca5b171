from django.http import HttpRequest, JsonResponse
from django.shortcuts import get_object_or_404

from catalog.models import Job


def progress(request: HttpRequest, pk: int) -> JsonResponse:
    job = get_object_or_404(Job.objects.only("state", "done", "total"), pk=pk)
    return JsonResponse({"active": job.is_active, "percent": job.percent})
