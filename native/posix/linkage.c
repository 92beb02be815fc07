#include "linkage.h"

#include <dlfcn.h>
#include <link.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

typedef const struct dl_phdr_info Library;

typedef struct {
    /* Null for all libraries. */
    const struct link_map *only;
    const StandIn *stand_ins;
} Request;

static uintptr_t dynamic_entry(Library *library, ElfW(Sxword) tag) {
    for (int i = 0; i < library->dlpi_phnum; i++)
        if (library->dlpi_phdr[i].p_type == PT_DYNAMIC)
            for (const ElfW(Dyn) *entry = (void *)(library->dlpi_addr + library->dlpi_phdr[i].p_vaddr);
                 entry->d_tag != DT_NULL; entry++)
                if (entry->d_tag == tag)
                    return entry->d_un.d_val;
    return 0;
}

/* The loader has made these addresses absolute, except in the kernel's own library. */
static void *table_of(Library *library, ElfW(Sxword) tag) {
    uintptr_t address = dynamic_entry(library, tag);
    return (void *)(address && address < library->dlpi_addr ? address + library->dlpi_addr : address);
}

/* The page gets its protection back, as the host may count on it. */
static void overwrite(Library *library, uintptr_t *word, uintptr_t value) {
    uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE), offset = (uintptr_t)word - library->dlpi_addr;
    int protection = PROT_READ;
    bool is_locked = false;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *part = &library->dlpi_phdr[i];
        if (part->p_type == PT_LOAD && offset - part->p_vaddr < part->p_memsz)
            protection |= (part->p_flags & PF_W ? PROT_WRITE : 0) | (part->p_flags & PF_X ? PROT_EXEC : 0);
        if (part->p_type == PT_GNU_RELRO)
            is_locked = offset >= (part->p_vaddr & -page) && offset < ((part->p_vaddr + part->p_memsz) & -page);
    }
    void *start = (void *)((uintptr_t)word & -page);
    if (mprotect(start, page, protection | PROT_WRITE) == 0) {
        *word = value;
        mprotect(start, page, is_locked ? PROT_READ : protection);
    }
}

static void *stand_in_for(Library *library, const ElfW(Sym) * symbol, const StandIn *stand_ins) {
    const char *name = (const char *)table_of(library, DT_STRTAB) + symbol->st_name;
    while (stand_ins->name && strcmp(name, stand_ins->name) != 0)
        stand_ins++;
    return stand_ins->function;
}

/* Changes the entries of the library's global offset table that one list of its relocations fills. */
static void redirect_list(Library *library, ElfW(Sxword) list_tag, ElfW(Sxword) size_tag, const StandIn *stand_ins) {
    const ElfW(Sym) *symbols = table_of(library, DT_SYMTAB);
    const ElfW(Rela) *list = table_of(library, list_tag);
    for (size_t i = 0, count = dynamic_entry(library, size_tag) / sizeof *list; i < count; i++) {
        size_t symbol = ELF64_R_SYM(list[i].r_info);
        void *stand_in = symbol && !list[i].r_addend ? stand_in_for(library, &symbols[symbol], stand_ins) : NULL;
        if (stand_in)
            overwrite(library, (uintptr_t *)(library->dlpi_addr + list[i].r_offset), (uintptr_t)stand_in);
    }
}

static int redirect_calls(struct dl_phdr_info *library, size_t size, void *data) {
    (void)size;
    const Request *request = data;
    if (!request->only || request->only->l_addr == library->dlpi_addr) {
        redirect_list(library, DT_JMPREL, DT_PLTRELSZ, request->stand_ins);
        redirect_list(library, DT_RELA, DT_RELASZ, request->stand_ins);
    }
    return 0;
}

void linkage_redirect_calls(void *library, const StandIn *stand_ins) {
    Request request = {.stand_ins = stand_ins};
    if (!library || dlinfo(library, RTLD_DI_LINKMAP, &request.only) == 0)
        dl_iterate_phdr(redirect_calls, &request);
}

/* Walks the chain of the GNU hash table that has the name, as each version of a function is a symbol of its own. */
static void redirect_definition(Library *library, const uint32_t *table, const StandIn *stand_in) {
    uint32_t hash = 5381, bucket_count = table[0], first_symbol = table[1];
    for (const char *letter = stand_in->name; *letter; letter++)
        hash = 33 * hash + (uint8_t)*letter;
    const uint32_t *buckets = table + 4 + table[2] * (sizeof(ElfW(Addr)) / sizeof *table),
                   *chains = buckets + bucket_count;
    ElfW(Sym) *symbols = table_of(library, DT_SYMTAB);
    for (uint32_t i = buckets[hash % bucket_count]; i >= first_symbol && i;
         i = chains[i - first_symbol] & 1 ? 0 : i + 1)
        if (symbols[i].st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbols[i].st_info) == STT_FUNC &&
            stand_in_for(library, &symbols[i], stand_in) == stand_in->function)
            overwrite(library, &symbols[i].st_value, (uintptr_t)stand_in->function - library->dlpi_addr);
}

static int redirect_definitions(struct dl_phdr_info *library, size_t size, void *stand_ins) {
    (void)size;
    const uint32_t *table = table_of(library, DT_GNU_HASH);
    for (const StandIn *each = stand_ins; table && table[0] && each->name; each++)
        redirect_definition(library, table, each);
    return 0;
}

void linkage_redirect_definitions(const StandIn *stand_ins) {
    dl_iterate_phdr(redirect_definitions, (void *)stand_ins);
}
