section: clastic
