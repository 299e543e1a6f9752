// Keep a food web's levels fresh, and follow its incoherence over time.
// Tested in ScheduleServerIT

// Runs now, and then every hour. The last 168 results, a week's worth, stay as nodes under the schedule's name.
CALL hierarchy.schedule.add(
  'lake-history', 'detect',
  {nodeLabels: 'Species', relationshipTypes: 'FEEDS', keepResults: 168},
  {every: duration({hours: 1})});

// A rising incoherence means that the layers are blurring.
MATCH (result:HierarchyResult {name: 'lake-history', analysis: 'detect'})
RETURN result.computedAt AS time, result.incoherence AS incoherence, result.structure AS structure,
       result.relationshipCount AS edges
ORDER BY time;

// To stop: CALL hierarchy.schedule.remove('lake-history')
