// `argsmith/preload` does nothing, because argsmith reads none of its own files late. It stays so
// that the programs which load it keep working.
export {};
