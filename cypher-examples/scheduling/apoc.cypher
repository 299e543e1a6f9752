// Repeat an analysis with APOC core's scheduler, here every 3,600 seconds.
// APOC forgets the job at a restart and drops it at its first error. hierarchy.schedule.add does neither.
// Tested in ScheduleServerIT

CALL apoc.periodic.repeat(
  'crop-cycle',
  'CALL hierarchy.detect.write($config) YIELD structure RETURN structure',
  3600,
  {params: {config: {nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', relationshipWeightProperty: 'plots'}}});

// To stop: CALL apoc.periodic.cancel('crop-cycle')
