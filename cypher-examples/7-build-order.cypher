// Dependencies should have no loops. Find those that do, mark the edges to cut, and list the build order.
// An edge runs from a package to one that needs it. For a type such as DEPENDS_ON, add orientation: 'REVERSE'.

// How bad is it? isOptimal says that no smaller cut exists.
CALL hierarchy.order.stats({nodeLabels: 'Package', relationshipTypes: 'NEEDED_BY'})
YIELD tangleCount, tangledNodeCount, backwardRelationships, isOptimal;

// Which dependencies should go, and which loop does each close?
CALL hierarchy.order.relationships({nodeLabels: 'Package', relationshipTypes: 'NEEDED_BY'})
YIELD source, target, loop
RETURN target.name AS package, source.name AS shouldNotNeed, [member IN loop | member.name] AS loop;

// Mark them, and store each package's rank and layer. Once a loop is mended, the same call clears its mark.
CALL hierarchy.order.write({nodeLabels: 'Package', relationshipTypes: 'NEEDED_BY', relationshipProperty: 'closesLoop'})
YIELD relationshipPropertiesWritten, layerCount;

// The build order without the marked edges. The packages of one layer can be built side by side.
MATCH (package:Package)
WITH package ORDER BY package.dependencyRank
RETURN package.dependencyLayer AS layer, collect(package.name) AS packages
ORDER BY layer;
